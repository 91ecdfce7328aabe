#!/bin/sh
# Pack the app that installer/bundle.py built into a disk image in dist/. Untested.
set -eu

cd "$(dirname "$0")/../../dist"
app="RC Studio.app"
version=$(/usr/libexec/PlistBuddy -c "Print CFBundleShortVersionString" "$app/Contents/Info.plist")
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT

ditto "$app" "$stage/$app"
cp "$app/Contents/Resources/THIRD-PARTY-NOTICES.txt" "$stage"
ln -s /Applications "$stage/Applications"
hdiutil create -volname "RC Studio" -srcfolder "$stage" -format UDZO -ov "rcstudio-$version.dmg"
