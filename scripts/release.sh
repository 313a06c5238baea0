#!/usr/bin/env bash
# Publishes the tag that is checked out, and moves its major tag to it unless that has a later release. It may be run again.
set -euo pipefail
tag=$GITHUB_REF_NAME
major=${tag%%.*}
version=$(node -p "require('./package.json').version")
if [ "$tag" != "v$version" ]; then
  echo "::error::The tag is $tag, and package.json says $version. Make them agree, and tag again."
  exit 1
fi

gh release view "$tag" >/dev/null 2>&1 || gh release create "$tag" --verify-tag --generate-notes

newest=$(git tag --list "$major.*.*" --sort=version:refname | grep -E '^v[0-9]+\.[0-9]+\.[0-9]+$' | tail -n 1)
if [ "$newest" != "$tag" ]; then
  echo "$major stays at $newest."
elif git rev-parse --quiet --verify "refs/tags/$major" >/dev/null; then
  gh api --method PATCH "repos/$GITHUB_REPOSITORY/git/refs/tags/$major" -f sha="$(git rev-parse HEAD)" -F force=true
else
  gh api --method POST "repos/$GITHUB_REPOSITORY/git/refs" -f ref="refs/tags/$major" -f sha="$(git rev-parse HEAD)"
fi
