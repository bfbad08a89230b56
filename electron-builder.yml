appId: pl.rachuba.app
productName: Rachuba
artifactName: ${name}-${version}-${os}-${arch}.${ext}
directories:
  buildResources: build
  output: release
files:
  - dist/**
  - '!**/*.map'
# The only native module, serialport, ships builds that fit every version of Electron.
npmRebuild: false
electronLanguages: [pl, en, en-US]
publish: null

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Changing a fuse breaks the signature, without which Apple silicon starts nothing.
  resetAdHocDarwinSignature: true

win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
  installerLanguages: [pl_PL, en_US]
  # The books live in the application data.
  deleteAppDataOnUninstall: false

mac:
  category: public.app-category.finance
  target:
    - target: dmg
      arch: [arm64, x64]

linux:
  category: Office
  executableName: rachuba-desktop
  target: [AppImage, tar.gz]
