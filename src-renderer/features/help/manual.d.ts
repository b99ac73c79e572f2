declare module 'virtual:manual' {
  const pages: import('../../../src-main/app/help/manual-page.ts').ManualPage[];
  export default pages;
}
