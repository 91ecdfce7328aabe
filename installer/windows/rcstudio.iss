; Inno Setup 6.3 or newer. Untested. After installer\bundle.py, from the checkout:
;     iscc /DVersion=0.1.0 installer\windows\rcstudio.iss

#ifndef Version
  #error Give the version, as in /DVersion=0.1.0
#endif

[Setup]
AppId=rcstudio
AppName=RC Studio
AppVersion={#Version}
SourceDir=..\..
OutputDir=dist
OutputBaseFilename=rcstudio-{#Version}-setup
SetupIconFile=build\rcstudio\rcstudio.ico
UninstallDisplayIcon={app}\RC Studio.exe
DefaultDirName={autopf}\RC Studio
DisableProgramGroupPage=yes
PrivilegesRequired=lowest
PrivilegesRequiredOverridesAllowed=dialog
ArchitecturesAllowed=x64compatible
ArchitecturesInstallIn64BitMode=x64compatible
MinVersion=10.0
ChangesAssociations=yes
SolidCompression=yes
WizardStyle=modern

[Languages]
Name: "en"; MessagesFile: "compiler:Default.isl"
Name: "ja"; MessagesFile: "compiler:Languages\Japanese.isl"

[InstallDelete]
; An older version's libraries must not stay among the new ones.
Type: filesandordirs; Name: "{app}\_internal"

[Files]
Source: "dist\rcstudio\*"; DestDir: "{app}"; Flags: recursesubdirs ignoreversion

[Icons]
Name: "{autoprograms}\RC Studio"; Filename: "{app}\RC Studio.exe"

[Registry]
Root: HKA; Subkey: "Software\Classes\.rcstudio"; ValueType: string; ValueData: "RCStudio.Project"; Flags: uninsdeletevalue uninsdeletekeyifempty
Root: HKA; Subkey: "Software\Classes\RCStudio.Project"; ValueType: string; ValueData: "RC Studio project"; Flags: uninsdeletekey
Root: HKA; Subkey: "Software\Classes\RCStudio.Project\DefaultIcon"; ValueType: string; ValueData: "{app}\RC Studio.exe,0"
Root: HKA; Subkey: "Software\Classes\RCStudio.Project\shell\open\command"; ValueType: string; ValueData: """{app}\RC Studio.exe"" ""%1"""

[Run]
Filename: "{app}\RC Studio.exe"; Description: "{cm:LaunchProgram,RC Studio}"; Flags: nowait postinstall skipifsilent
