export const desktopText = {
  menu: {
    file: 'File',
    import: 'Import…',
    settings: 'Settings',
    quit: 'Quit',
    edit: 'Edit',
    cut: 'Cut',
    copy: 'Copy',
    paste: 'Paste',
    selectAll: 'Select all',
    view: 'View',
    zoomIn: 'Larger',
    zoomOut: 'Smaller',
    resetZoom: 'Usual size',
    togglefullscreen: 'Full screen',
    help: 'Help',
    manual: 'Manual',
    about: 'About Dockplan',
  },
  connection: {
    lost: 'Dockplan is not answering, so nothing can be saved. This page goes on when it is back. If it was restarted, open the new address that it printed.',
    unanswered:
      'Dockplan did not answer in time. If it still does what you asked, that shows here as soon as it answers.',
  },
  pages: 'Pages of the manual',
  version: 'Dockplan {{version}}',
  licences: 'It is built with the following, under their own licences.',
};
