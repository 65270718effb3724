#!/bin/sh
# Starts VS Code in a profile that holds only this suite. Arguments go to VS Code.
# BEANERY_EDITOR names another editor, and BEANERY_PROFILE another folder for the profile.
set -eu

self=$0
while [ -h "$self" ]; do
  target=$(readlink "$self")
  case $target in
    /*) self=$target ;;
    *) self=$(dirname -- "$self")/$target ;;
  esac
done
here=$(CDPATH='' cd -- "$(dirname -- "$self")" && pwd)

editor=${BEANERY_EDITOR:-}
if [ -z "$editor" ]; then
  in_bundle='Visual Studio Code.app/Contents/Resources/app/bin/code'
  for candidate in code "/Applications/$in_bundle" "$HOME/Applications/$in_bundle" codium code-insiders code-oss; do
    if command -v "$candidate" >/dev/null 2>&1; then
      editor=$candidate
      break
    fi
  done
fi
if ! command -v "${editor:-code}" >/dev/null 2>&1; then
  echo "${editor:-Visual Studio Code} was not found. Install it, or set BEANERY_EDITOR to your editor's command." >&2
  exit 1
fi

case $(uname) in
  Darwin) profiles="$HOME/Library/Application Support" ;;
  *) profiles=${XDG_DATA_HOME:-$HOME/.local/share} ;;
esac
profile=${BEANERY_PROFILE:-$profiles/@ID@}

# With these set, VS Code ignores the folders below and uses the user's own.
unset VSCODE_PORTABLE VSCODE_IPC_HOOK_CLI

mkdir -p "$profile/data/User"
[ -e "$profile/data/User/settings.json" ] || cat "$here/settings.json" >"$profile/data/User/settings.json"

if [ ! -e "$profile/installed-@BUILD@" ]; then
  echo 'Setting up. This happens once.'
  # One at a time and in order, so that VS Code asks no Marketplace for a dependency.
  while read -r vsix; do
    "$editor" --user-data-dir "$profile/data" --extensions-dir "$profile/extensions" --force --install-extension "$here/extensions/$vsix" </dev/null || {
      echo "$vsix could not be installed. The next start tries again." >&2
      exit 1
    }
  done <"$here/extensions/order.txt"
  : >"$profile/installed-@BUILD@"
fi

exec "$editor" --user-data-dir "$profile/data" --extensions-dir "$profile/extensions" "$@"
