appId: org.countyline.desktop
productName: Countyline
icon: assets/icon.png
directories:
  output: release

# Every library is bundled into these, and none is native.
files:
  - dist/main/**
  - dist/renderer/**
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
mac:
  target: dmg
  category: public.app-category.business
linux:
  target: AppImage
  category: Office
