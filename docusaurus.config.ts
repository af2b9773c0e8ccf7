import { createRequire } from 'node:module';
import type * as Preset from '@docusaurus/preset-classic';
import type { Config, PluginConfig, PluginModule } from '@docusaurus/types';
import { normalizeUrl, simpleHash } from '@docusaurus/utils';
import { register } from 'tsx/cjs/api';
import type { Plugin } from 'unified';
import { prismTheme } from './src/css/prism-theme';
import { TRANSLATED_LOCALES } from './src/guide/locales';

/**
 * Given a path, Docusaurus would load a plugin's whole tree of modules anew for each plugin and each
 * locale. Through tsx they share one copy of the compilers, and what those have compiled.
 */
function plugin<T>(name: string): T {
  const unregister = register();
  try {
    return createRequire(__filename)(`./src/plugins/${name}`).default;
  } finally {
    unregister();
  }
}

const PLUGINS = ['examples', 'claims', 'hooks', 'explain', 'search', 'lean-docs', 'i18n'];

const url = process.env.SITE_URL ?? 'http://localhost';
const baseUrl = `/${process.env.BASE_URL ?? ''}/`.replace(/\/+/g, '/');

const markdown = {
  beforeDefaultRemarkPlugins: [plugin<Plugin>('i18n/remark'), plugin<Plugin>('claims-remark')],
  remarkPlugins: [plugin<Plugin>('examples/remark')],
};

const config: Config = {
  title: 'Boot Order',
  tagline: 'When startup code runs in Spring Boot',
  url,
  baseUrl,
  favicon: 'img/logo.svg',
  onBrokenLinks: 'throw',
  onBrokenAnchors: 'throw',
  onDuplicateRoutes: 'throw',
  markdown: { hooks: { onBrokenMarkdownLinks: 'throw' } },
  future: { v4: true, faster: true },
  i18n: {
    defaultLocale: 'en',
    locales: ['en', ...TRANSLATED_LOCALES],
    // Spelt out, so that building one edition alone leaves it at the same address.
    localeConfigs: { 'zh-CN': { label: '中文', baseUrl: `${baseUrl}zh-CN/` } },
  },
  // What Docusaurus would choose for the English edition, so that both share the reader's theme.
  storage: { namespace: simpleHash(normalizeUrl([url, baseUrl]), 3) },

  presets: [
    [
      'classic',
      {
        docs: { ...markdown, sidebarPath: './sidebars.ts', breadcrumbs: false },
        pages: markdown,
        blog: false,
        theme: {
          customCss: [
            './src/css/site.css',
            './src/css/prose.css',
            './src/css/navigation.css',
            './src/css/chinese.css',
          ],
        },
      } satisfies Preset.Options,
    ],
  ],

  // With options, even if empty, since knip would call a bare function.
  plugins: PLUGINS.map((name): PluginConfig => [plugin<PluginModule>(name), {}]),

  themeConfig: {
    image: 'img/social-card.png',
    colorMode: { respectPrefersColorScheme: true },
    navbar: {
      title: 'Boot Order',
      logo: { alt: '', src: 'img/logo.svg', width: 28, height: 28 },
      items: [
        { type: 'docSidebar', sidebarId: 'guide', label: 'Guide' },
        { to: '/docs/choose-a-hook', label: 'Choose a hook' },
        { to: '/docs/troubleshooting', label: 'Troubleshooting' },
        { to: '/playground', label: 'Playground' },
        { to: '/explain', label: 'Explain my app' },
        { type: 'custom-bootVersion', position: 'right' },
        { type: 'localeDropdown', position: 'right' },
      ],
    },
    footer: {
      copyright:
        'Boot Order is not affiliated with or endorsed by Broadcom, which owns the Spring trademarks.',
    },
    prism: {
      theme: prismTheme,
      additionalLanguages: ['java', 'bash', 'properties'],
    },
  } satisfies Preset.ThemeConfig,
};

export default config;
