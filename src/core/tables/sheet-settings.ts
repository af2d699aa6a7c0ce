import { siteSettings } from './site.ts';

export const sheetSettings = {
  site_logo: {
    kind: 'text',
    label: 'Logo',
    help: 'Printed beside the site name. A PNG or JPEG picture; in a file, as a data: address.',
  },
} as const;

/** Anything else would make a sheet depend on a file or the network. */
export const isEmbeddedPicture = (address: string): boolean => /^data:image\/(png|jpeg);base64,[\w+/=]+$/.test(address);

/** The settings that every planner reads. */
export const commonSettings = { ...siteSettings, ...sheetSettings };
