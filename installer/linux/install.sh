#!/bin/sh
# Add RC Studio to this user's menu and open .rcstudio files with it. The program stays in this folder.
set -eu

here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
data=${XDG_DATA_HOME:-$HOME/.local/share}
entry=$data/applications/rcstudio.desktop
type=$data/mime/packages/rcstudio.xml
svg=$data/icons/hicolor/scalable/apps/rcstudio.svg
png=$data/icons/hicolor/256x256/apps/rcstudio.png

refresh() {
    [ -d "$2" ] || return 0
    if command -v "$1" >/dev/null; then
        "$1" "$2"
    else
        echo "$1 is missing, so the desktop may not notice the change. Its package is $3." >&2
    fi
}

case "$*" in
"")
    case "$here" in *%*)
        echo "Desktops cannot start a program whose path has a % in it. Move this folder first." >&2
        exit 2
        ;;
    esac
    # Escaped once for the quotes, and again for the desktop file.
    program=$(printf '%s' "$here/rcstudio" | sed -e 's/[\\"`$]/\\&/g' -e 's/\\/\\\\/g')
    mkdir -p "${entry%/*}" "${type%/*}" "${svg%/*}" "${png%/*}"
    {
        grep -v '^Exec=' "$here/desktop/rcstudio.desktop"
        printf 'Exec="%s" %%f\n' "$program"
    } >"$entry"
    cp "$here/desktop/rcstudio.xml" "$type"
    cp "$here/desktop/rcstudio.svg" "$svg"
    cp "$here/desktop/rcstudio.png" "$png"
    outcome="RC Studio is in the menu. If you move this folder, run install.sh again."
    ;;
--uninstall)
    rm -f "$entry" "$type" "$svg" "$png"
    outcome="RC Studio is out of the menu. To remove the program, delete this folder."
    ;;
*)
    echo "usage: install.sh [--uninstall]" >&2
    exit 2
    ;;
esac

refresh update-mime-database "$data/mime" shared-mime-info
refresh update-desktop-database "$data/applications" desktop-file-utils
# Icon caches go by this folder's time.
touch -c "$data/icons/hicolor"
printf '%s\n' "$outcome"
