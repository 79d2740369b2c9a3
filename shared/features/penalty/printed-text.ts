import { requiredText } from '@shared/kernel/text';
import { missingFromFont } from '@shared/letters/glyphs';
import type { z } from 'zod';

/** A penalty's words cannot be edited later, so any that would hold up its notice are refused at once. */
export const printedText = (what: string, limit: number): z.ZodString =>
  requiredText(what, limit).refine((text) => missingFromFont(text).length === 0, {
    error: 'The notice cannot print some of these characters. Use Latin letters.',
  });
