appId: org.countyline.desktop
productName: Countyline
icon: assets/icon.png
directories:
  output: release
artifactName: ${productName}-${version}-${os}-${arch}.${ext}

# Every library of the app is bundled into these, and none is native. The package's dependencies are headquarters'.
files:
  - dist/main/**
  - dist/renderer/**
  - "!**/node_modules/**"
npmRebuild: false
publish: null

# The tests package with `electronFuses: null`, because these lock Playwright out too.
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  enableCookieEncryption: true
  onlyLoadAppFromAsar: true
  enableEmbeddedAsarIntegrityValidation: true
  # Flipping a fuse breaks the signature without which Apple silicon runs nothing.
  resetAdHocDarwinSignature: true

win:
  target: nsis
nsis:
  # Only with both of these off does one installer serve one user or all, and take /currentuser and /allusers.
  oneClick: false
  perMachine: false
  # A workstation may hold the only copy of unsent work.
  deleteAppDataOnUninstall: false
  # An installer that an administrator ran must not open the app for that administrator.
  runAfterFinish: false
mac:
  target: dmg
  category: public.app-category.business
linux:
  target: AppImage
  category: Office
