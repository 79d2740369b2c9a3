import { type CSSVariablesResolver, createTheme, type MantineThemeOverride } from '@mantine/core';

const fontFamily = '"Source Sans 3", system-ui, sans-serif';

export const theme: MantineThemeOverride = createTheme({
  fontFamily,
  fontSizes: { xs: '0.8125rem', sm: '0.9375rem', md: '1rem' },
  headings: {
    fontFamily,
    sizes: {
      h1: { fontSize: '1.5rem' },
      h2: { fontSize: '1.125rem' },
      h3: { fontSize: '1rem' },
      h4: { fontSize: '1rem' },
    },
  },
  colors: {
    brand: [
      '#e9f5f6',
      '#d3eaec',
      '#a9d7dc',
      '#8ad0d8',
      '#6fc5cf',
      '#2b96a2',
      '#117581',
      '#0b5d66',
      '#094c54',
      '#073b41',
    ],
    dark: [
      '#e3e8ea',
      '#c3cbce',
      '#a7b1b5',
      '#7d898e',
      '#465156',
      '#343e42',
      '#2a3337',
      '#20282b',
      '#181f22',
      '#111618',
    ],
  },
  primaryColor: 'brand',
  primaryShade: { light: 7, dark: 6 },
  defaultRadius: 'sm',
  respectReducedMotion: true,
  cursorType: 'pointer',
  components: {
    Paper: { defaultProps: { withBorder: true, radius: 'md' } },
    Popover: { defaultProps: { shadow: 'md' } },
    Menu: {
      defaultProps: { position: 'bottom-end', withInitialFocusPlaceholder: false, withinPortal: false },
    },
    Input: { defaultProps: { autoComplete: 'off' } },
    InputWrapper: {
      defaultProps: { inputWrapperOrder: ['label', 'input', 'description', 'error'] },
      styles: { label: { fontWeight: 400 }, error: { fontSize: '0.875rem', lineHeight: 1.3 } },
    },
    Table: { defaultProps: { verticalSpacing: 6, fz: 'sm' } },
    Modal: {
      defaultProps: { closeButtonProps: { 'aria-label': 'Close' } },
      styles: { title: { fontWeight: 700 } },
    },
  },
});

/** Mantine's own greys and reds fall short of WCAG AA, and it has no names for our tones. */
export const cssVariables: CSSVariablesResolver = () => ({
  variables: { '--rail': '#0a3a40', '--rail-ink': '#dcecee', '--rail-current': '#135c65' },
  light: {
    '--desk': '#f3f5f5',
    '--line': '#d9dfe0',
    '--mantine-color-text': '#182326',
    '--mantine-color-dimmed': '#505d61',
    '--mantine-color-placeholder': '#657276',
    '--mantine-color-error': '#ae2318',
    '--mantine-color-gray-4': '#8a9599',
    '--plain-fill': '#e7f1f2',
    '--plain-ink': '#0b5d66',
    '--good-fill': '#e3f3e5',
    '--good-ink': '#1c6329',
    '--caution-fill': '#fdf1d6',
    '--caution-ink': '#7a4d00',
    '--problem-fill': '#fde9e6',
    '--problem-ink': '#ae2318',
  },
  dark: {
    '--desk': '#161c1f',
    '--line': '#394448',
    '--mantine-color-dimmed': '#adb8bc',
    '--mantine-color-placeholder': '#9ba6aa',
    '--mantine-color-error': '#ffa69c',
    '--plain-fill': '#1c3a3f',
    '--plain-ink': '#8ad0d8',
    '--good-fill': '#1e3a25',
    '--good-ink': '#99dba5',
    '--caution-fill': '#413315',
    '--caution-ink': '#f5cd7a',
    '--problem-fill': '#4a2420',
    '--problem-ink': '#ffb3aa',
  },
});
