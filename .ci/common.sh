# What the scripts that run the small experiments share. It makes a scratch folder, $work, and names the clone $checkout.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export PRECESSION_HOME=$work/home
export DOTNET_ROOT=${DOTNET_ROOT:-$(dirname "$(readlink -f "$(command -v dotnet)")")}

fail() { echo "$(basename "$0"): $*" >&2; exit 1; }
step() { echo "== $1 ($SECONDS s)"; }
todays_version() { sed -n 's:.*<Version>\(.*\)</Version>.*:\1:p' "$checkout/Directory.Build.props"; }

# quietly COMMAND...: keeps what it prints in $work/said, and shows that only if it fails.
quietly() { "$@" > "$work/said" 2>&1 || fail "'$*' failed: $(cat "$work/said")"; }
expect_said() { grep -qF -- "$1" "$work/said" || fail "expected '$1', but got: $(cat "$work/said")"; }

# column FILE NAME: the cells of one column of a CSV file.
column() {
  awk -F, -v name="$2" '
    NR == 1 { for (i = 1; i <= NF; i++) at[$i] = i; if (!(name in at)) exit 1; next }
    { print $at[name] }' "$1"
}

# expect_close WHAT TOLERANCE EXPECTED FOUND: compares two lists of numbers, one on each line, and prints their largest gap.
expect_close() {
  paste <(echo "$3") <(echo "$4") | awk -v what="$1" -v tolerance="$2" '
    NF != 2 || $1 !~ /^-?[0-9]/ || $2 !~ /^-?[0-9]/ { is_wrong = 1 }
    { gap = $1 > $2 ? $1 - $2 : $2 - $1; if (gap > largest) largest = gap }
    END { printf "   %s: largest difference %g, allowed %g\n", what, largest, tolerance }
    END { exit is_wrong || largest > tolerance }' ||
    fail "$1: expected $(xargs <<< "$3"), but got $(xargs <<< "$4")"
}
