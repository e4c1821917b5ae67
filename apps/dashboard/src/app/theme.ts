import { createTheme, type CSSVariablesResolver } from '@mantine/core';

export const theme = createTheme({
  primaryColor: 'indigo',
  primaryShade: 8,
  defaultRadius: 'md',
  cursorType: 'pointer',
  respectReducedMotion: true,
  fontFamily: "'Inter Variable', system-ui, sans-serif",
  headings: {
    fontWeight: '620',
    sizes: { h1: { fontSize: '1.5rem' }, h2: { fontSize: '1.0625rem' }, h3: { fontSize: '0.9375rem' } },
  },
  colors: {
    dark: [
      '#dfe2e8',
      '#bfc4ce',
      '#a0a7b4',
      '#6b7280',
      '#363b46',
      '#2b303a',
      '#21252d',
      '#191c23',
      '#13151a',
      '#0e0f13',
    ],
  },
  components: {
    Anchor: { defaultProps: { inherit: true } },
    Badge: { defaultProps: { variant: 'light', radius: 'sm', tt: 'none', fw: 600, fz: 'xs' } },
    CloseButton: { defaultProps: { 'aria-label': 'Close' } },
    Paper: { defaultProps: { withBorder: true } },
    Table: { defaultProps: { verticalSpacing: 'xs', horizontalSpacing: 'md' } },
    Text: { defaultProps: { size: 'sm' } },
  },
});

/** Where the library's own colours fall short of a contrast of 4.5 to 1. */
export const colourVariables: CSSVariablesResolver = () => ({
  variables: { '--mantine-color-red-filled': '#c92a2a' },
  light: {
    '--mantine-color-text': '#1a1d24',
    '--mantine-color-dimmed': '#5a6270',
    '--mantine-color-placeholder': '#6b7280',
    '--mantine-color-error': '#c92a2a',
    '--mantine-color-red-filled': '#c92a2a',
    '--mantine-color-red-light-color': '#a61e1e',
    '--mantine-color-orange-light-color': '#9a3400',
    '--mantine-color-teal-light-color': '#066649',
  },
  dark: {
    '--mantine-color-placeholder': '#949ba8',
    '--mantine-color-anchor': '#91a7ff',
    '--mantine-color-error': '#ff8787',
    '--mantine-color-red-filled': '#c92a2a',
  },
});
