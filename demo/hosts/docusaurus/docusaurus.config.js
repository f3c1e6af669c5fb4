export default {
  title: 'zmatch in Docusaurus',
  url: 'https://example.com',
  baseUrl: '/docusaurus/dist/',
  plugins: [['@docusaurus/plugin-content-docs', { routeBasePath: '/' }]],
  themes: ['@docusaurus/theme-classic'],
};
