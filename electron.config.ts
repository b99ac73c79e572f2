/** What `npm run dist` packages. See docs/developers/packaging.md, and docs/developers/security.md for the fuses. */
import type { Configuration } from 'electron-builder';

/** Playwright cannot attach to an app whose fuses are set, so a build for tests leaves them out. */
const isTestBuild = process.env.MILKRUN_TEST_BUILD === '1';

const APP_ID = 'org.milkrun.Milkrun';

/** A deb must name both. Whoever publishes one sets them; the defaults lead nowhere. */
const homepage = process.env.MILKRUN_HOMEPAGE || 'https://milkrun.invalid';
const maintainer = process.env.MILKRUN_MAINTAINER || 'The Milkrun maintainers <maintainers@milkrun.invalid>';

/** Each system gets the whole list: one that holds only exclusions would pack the whole project. */
const filesFor = (system: NodeJS.Platform): string[] => [
  'out/**',
  'resources/**',
  '!resources/{icon.svg,packaging/**}',
  // The other hosts, which need Node.
  '!out/main/{browser,chunk-browser-host-*,launcher,cli}.cjs',
  // What only serves to compile SQLite, and its binaries for other machines.
  '!node_modules/node-addon-api/**',
  '!node_modules/better-sqlite3/{deps,src}/**',
  `!node_modules/better-sqlite3/prebuilds/!(${system}-\${arch}.node)`,
  '!node_modules/highs/build/*.mjs',
];

const config: Configuration = {
  appId: APP_ID,
  directories: { output: 'release', buildResources: 'resources/packaging' },
  artifactName: '${productName}-${version}-${arch}.${ext}',
  icon: 'resources/icon.png',
  extraMetadata: { homepage, desktopName: `${APP_ID}.desktop` },
  // The notices too, so that they can be read without starting the app.
  asarUnpack: ['**/*.node', 'out/NOTICES.txt'],
  // better-sqlite3 ships Node-API binaries, which serve Electron as they are.
  npmRebuild: false,
  publish: null,

  win: { target: ['nsis', 'portable'], files: filesFor('win32') },
  nsis: {
    artifactName: '${productName}-${version}-${arch}-setup.${ext}',
    // Offers both: for one user, with no administrator, or for all who share the workstation.
    oneClick: false,
    allowToChangeInstallationDirectory: true,
    // There is no updater to use it.
    differentialPackage: false,
  },
  portable: {
    artifactName: '${productName}-${version}-${arch}-portable.${ext}',
    // Each launch deletes the folder that it unpacks to, so each needs one of its own. electron-builder's types say
    // that `false` gives it one, but in NsisTarget.js only `true` does.
    unpackDirName: true,
  },

  linux: {
    target: ['deb', 'AppImage'],
    files: filesFor('linux'),
    // `milkrun` is the command line.
    executableName: 'milkrun-desktop',
    category: 'Office',
    synopsis: "Plans a plant's daily supplier runs",
    maintainer,
    syncDesktopName: true,
  },

  mac: {
    target: 'dmg',
    files: filesFor('darwin'),
    category: 'public.app-category.business',
    // Apple silicon runs nothing unsigned, so without a certificate it is signed ad hoc.
    ...(process.env.CSC_LINK || process.env.CSC_NAME ? {} : { identity: '-', hardenedRuntime: false }),
  },

  electronFuses: isTestBuild
    ? undefined
    : {
        runAsNode: false,
        enableNodeOptionsEnvironmentVariable: false,
        enableNodeCliInspectArguments: false,
        onlyLoadAppFromAsar: true,
        enableEmbeddedAsarIntegrityValidation: true,
        grantFileProtocolExtraPrivileges: false,
        // Setting a fuse breaks the signature that Electron comes with.
        resetAdHocDarwinSignature: true,
      },
};

export default config;
