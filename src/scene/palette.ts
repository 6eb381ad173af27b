// The value of every scene colour in each kind of theme. The series is built on Okabe and Ito's colour-blind-safe
// hues, and the ramp changes in lightness as well as hue.

import type { Color, ColorRole, ThemeKind } from './scene';

interface Palette {
  roles: Record<ColorRole, string>;
  series: string[];
  ramp: string[];
}

const dark: Palette = {
  roles: {
    background: '#1f1f1f',
    foreground: '#cccccc',
    muted: '#8b949e',
    interior: '#2b313a',
    wall: '#aab4c0',
    visible: '#ffbb3d',
    window: '#5cc2ff',
    viewpoint: '#ffffff',
    selection: '#3fa2ff',
    error: '#ff6b6b',
    warning: '#e9b949',
    missing: '#ff7a45',
    extra: '#56b4e9',
  },
  series: ['#56b4e9', '#2fc79b', '#e58fc0', '#ff8547', '#a99bff', '#f0e442', '#7fe0e0', '#e69f00'],
  ramp: ['#7b68d9', '#3f8fd2', '#25b0a0', '#74d055', '#fde725'],
};

const light: Palette = {
  roles: {
    background: '#ffffff',
    foreground: '#3b3b3b',
    muted: '#6e7781',
    interior: '#e9edf3',
    wall: '#414b57',
    visible: '#e89a00',
    window: '#0072b2',
    viewpoint: '#1f2328',
    selection: '#005fb8',
    error: '#d1242f',
    warning: '#9a6700',
    missing: '#d55e00',
    extra: '#0072b2',
  },
  series: ['#0072b2', '#00875f', '#b4508a', '#d55e00', '#6650c8', '#857a00', '#00838f', '#a86b00'],
  ramp: ['#46186a', '#3b528b', '#21868c', '#45ad5c', '#b5b800'],
};

const PALETTES: Record<ThemeKind, Palette> = {
  dark,
  light,
  'high-contrast': {
    ...dark,
    roles: {
      ...dark.roles,
      background: '#000000',
      foreground: '#ffffff',
      muted: '#c4c4c4',
      interior: '#16191f',
      wall: '#ffffff',
      visible: '#ffd700',
    },
  },
  'high-contrast-light': {
    ...light,
    roles: { ...light.roles, foreground: '#000000', muted: '#444444', wall: '#000000', visible: '#c77700' },
  },
};

/** Hex, named and functional colours, with nothing that could end an attribute or load anything. */
const PLAIN_CSS_COLOR = /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[a-z]{3,20}|(rgb|hsl)a?\([\d\s.,%/]+\))$/i;

/** A CSS colour that is safe to put in a style or an SVG attribute. */
export function cssColor(color: Color, theme: ThemeKind): string {
  const { roles, series, ramp } = PALETTES[theme];
  if (typeof color === 'string') return roles[color];
  if ('series' in color) return series[Math.abs(color.series) % series.length];
  if ('css' in color) return PLAIN_CSS_COLOR.test(color.css) ? color.css : roles.foreground;
  const place = Math.min(1, Math.max(0, color.ramp || 0)) * (ramp.length - 1);
  const below = Math.min(Math.floor(place), ramp.length - 2);
  return mix(ramp[below], ramp[below + 1], place - below);
}

function mix(from: string, to: string, share: number): string {
  const channel = (hex: string, at: number): number => parseInt(hex.slice(at, at + 2), 16);
  const mixed = [1, 3, 5].map((at) => Math.round(channel(from, at) * (1 - share) + channel(to, at) * share));
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}
