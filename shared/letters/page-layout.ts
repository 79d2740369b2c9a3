import { z } from 'zod';

/** What an office's envelopes ask of the page: how far the window is from the bottom edge (AM-34). */
export const PageLayout = z.strictObject({ windowFromBottom: z.enum(['half-inch', 'five-eighths']) });
export type PageLayout = z.infer<typeof PageLayout>;

export const DEFAULT_PAGE_LAYOUT: PageLayout = { windowFromBottom: 'half-inch' };
