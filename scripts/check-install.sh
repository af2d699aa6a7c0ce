#!/usr/bin/env bash
# Installs Dockplan outside the checkout, from its tarball and from git, then plans a day and starts the app with each.
# It needs a build, a display, and an Electron that can be downloaded or is named by ELECTRON_OVERRIDE_DIST_PATH.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

check() (
  cd "$(mktemp -d -p "$scratch")"
  echo '{ "allowScripts": { "dockplan": true, "node": true, "better-sqlite3": false } }' >package.json
  npm install --no-audit --no-fund --loglevel=error --prefer-offline "$1"
  node_modules/.bin/dockplan day "$checkout/test/fixtures/cases/day-3" --iterations 500 --sheets pack.html >/dev/null
  grep -q 'Door D1' pack.html
  node_modules/.bin/dockplan --data-dir site >app.log 2>&1 &
  for _ in $(seq 120); do [ -d 'site/window/Session Storage' ] && [ -f site/site.sqlite ] && break || sleep 0.5; done
  kill $!
  wait $! || true
  [ -d 'site/window/Session Storage' ] && [ -f site/site.sqlite ] || { cat app.log && false; }
  echo "Installed from $1: it plans a day and opens its window"
)

check "$scratch/$(cd "$checkout" && npm pack --ignore-scripts --silent --pack-destination "$scratch" | tail -n 1)"
check "git+file://$checkout"
