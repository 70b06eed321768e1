import { type CSSVariablesResolver, createTheme } from '@mantine/core';

const fontFamily = '"Inter Variable", system-ui, sans-serif';

export const theme = createTheme({
  fontFamily,
  primaryColor: 'brand',
  primaryShade: { light: 8, dark: 7 },
  colors: {
    brand: [
      '#eef6fc',
      '#d9ebf8',
      '#b3d6f0',
      '#8ac0e8',
      '#6cb2e4',
      '#3f97d3',
      '#1f80c1',
      '#0f6eab',
      '#0b5c94',
      '#094a78',
    ],
    dark: [
      '#e3e7ec',
      '#c3c9d2',
      '#a3abb8',
      '#6f7886',
      '#3a424e',
      '#2d343e',
      '#242a33',
      '#1b2027',
      '#14181d',
      '#0e1115',
    ],
  },
  defaultRadius: 'md',
  cursorType: 'pointer',
  respectReducedMotion: true,
  headings: {
    fontFamily,
    fontWeight: '620',
    sizes: {
      h1: { fontSize: 'clamp(1.25rem, 5vw, 1.625rem)', lineHeight: '1.25' },
      h2: { fontSize: '1.0625rem', lineHeight: '1.35' },
      h3: { fontSize: '0.9375rem', lineHeight: '1.4' },
    },
  },
  components: {
    Card: { defaultProps: { withBorder: true, padding: 'md' } },
    Badge: { defaultProps: { variant: 'light', radius: 'sm', tt: 'none', fw: 600 } },
    Tooltip: {
      defaultProps: { multiline: true, maw: 320, withArrow: true, events: { hover: true, focus: true, touch: true } },
    },
    Modal: {
      defaultProps: { closeButtonProps: { 'aria-label': 'Close' } },

      // The padding keeps a focused field clear of the title and the buttons, which do not scroll.
      styles: { title: { fontWeight: 620, overflowWrap: 'anywhere' }, content: { scrollPaddingBlock: 72 } },
    },
    Pagination: {
      defaultProps: {
        size: 'sm',
        getControlProps: (control: string) => ({ 'aria-label': `Go to the ${control} page` }),
      },
    },
    Accordion: { styles: { label: { fontSize: 'var(--mantine-font-size-sm)', fontWeight: 550 } } },

    Notification: { defaultProps: { closeButtonProps: { 'aria-label': 'Close' } } },
    // Forms mark what is optional instead.
    InputWrapper: { defaultProps: { withAsterisk: false } },
    NumberInput: { defaultProps: { hideControls: true } },
    // The placeholder is a focusable child that the menu role does not allow.
    Menu: { defaultProps: { withInitialFocusPlaceholder: false, shadow: 'md' } },
  },
});

/** Mantine's own text colours on tinted and white backgrounds fall short of a contrast of 4.5 to 1. */
const darkText = { red: '#a61e1e', yellow: '#6e4f00', orange: '#963a00', teal: '#05634a', green: '#1b6129' };

export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--arcwise-page': '#f5f7f9',
    '--mantine-color-text': '#1a2029',
    '--mantine-color-dimmed': '#58616e',
    '--mantine-color-placeholder': '#6b7480',
    '--mantine-color-error': '#b02020',
    ...Object.fromEntries(
      Object.entries(darkText).flatMap(([name, colour]) => [
        [`--mantine-color-${name}-light-color`, colour],
        [`--mantine-color-${name}-text`, colour],
        [`--mantine-color-${name}-outline`, colour],
      ]),
    ),
    '--mantine-color-red-filled': '#c22828',
  },
  dark: {
    '--arcwise-page': '#14181d',
    '--mantine-color-error': '#ff9a9a',
    // Mantine's own tints are brown and loud on a dark page.
    '--mantine-color-yellow-light': '#3d3512',
    '--mantine-color-yellow-light-color': '#f0d442',
    '--mantine-color-grape-light': '#3a2845',
    '--mantine-color-gray-light': '#343c47',
    '--mantine-color-gray-light-hover': '#3a424e',
    '--mantine-color-placeholder': '#939caa',
    '--mantine-color-red-filled': '#c22828',
  },
});
