import { createTheme, type CSSVariablesResolver } from '@mantine/core';

export const theme = createTheme({
  fontFamily: '"Inter Variable", system-ui, sans-serif',
  primaryColor: 'brand',
  primaryShade: { light: 7, dark: 7 },
  defaultRadius: 'md',
  cursorType: 'pointer',
  respectReducedMotion: true,
  radius: { md: '7px', lg: '10px' },
  fontSizes: { xs: '12px', sm: '13.5px', md: '14px', lg: '16px', xl: '19px' },
  headings: {
    fontWeight: '650',
    sizes: {
      h1: { fontSize: '21px', lineHeight: '1.3' },
      h2: { fontSize: '14.5px', lineHeight: '1.4' },
    },
  },
  colors: {
    brand: [
      '#e8f6f3',
      '#d0ece7',
      '#a3dacf',
      '#72c7b7',
      '#48b3a0',
      '#269d89',
      '#128473',
      '#0b6b61',
      '#09564e',
      '#07433d',
    ],
    dark: [
      '#dde4e3',
      '#bcc6c5',
      '#9aa7a6',
      '#7b8887',
      '#34403f',
      '#293433',
      '#1f2928',
      '#182120',
      '#121a19',
      '#0c1212',
    ],
  },
  components: {
    InputWrapper: {
      defaultProps: { inputWrapperOrder: ['label', 'input', 'error', 'description'] },
    },
    Modal: { defaultProps: { overlayProps: { backgroundOpacity: 0.4 } } },
    Tooltip: { defaultProps: { openDelay: 400, fz: 'xs' } },
    Menu: { defaultProps: { shadow: 'md', position: 'bottom-end' } },
  },
});

/** The stock greys and red are too faint on white for text this small. */
export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-text': '#17211f',
    '--mantine-color-dimmed': '#5b6866',
    '--mantine-color-placeholder': '#6d7977',
    '--mantine-color-error': '#c22f2f',
  },
  dark: { '--mantine-color-error': '#ff8f87', '--mantine-color-placeholder': '#8f9c9b' },
});
