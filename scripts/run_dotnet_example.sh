#!/usr/bin/env bash
# Builds the C# example for .NET, with no network, and runs it against an installed shared library.
# Without dotnet on the PATH, it installs conda-forge's SDK in build/dotnet with micromamba. Without
# either, it fails.
#
# Usage: scripts/run_dotnet_example.sh PREFIX
set -euo pipefail
libraries=$(realpath "${1:?Give the folder that weldic is installed in.}")/lib
cd "$(dirname "$0")/.."
build=$PWD/build/dotnet
mkdir -p "$build"

if ! hash dotnet 2>/dev/null; then
  if [[ ! -x $build/sdk/lib/dotnet/dotnet ]]; then
    if ! hash micromamba 2>/dev/null; then
      echo "The C# example needs dotnet on the PATH, or micromamba to install it with." >&2
      exit 1
    fi
    micromamba create --quiet --yes --prefix "$build/sdk" --override-channels \
      --channel conda-forge dotnet-sdk=10 >&2
  fi
  export DOTNET_ROOT=$build/sdk/lib/dotnet
  PATH=$DOTNET_ROOT:$PATH
fi

export DOTNET_CLI_HOME=$build/home DOTNET_NOLOGO=true DOTNET_CLI_TELEMETRY_OPTOUT=true \
  DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE=true DOTNET_SDK_VULNERABILITY_CHECK_DISABLE=true \
  DOTNET_GENERATE_ASPNET_CERTIFICATE=false DOTNET_ADD_GLOBAL_TOOLS_TO_PATH=false
# The example needs no package, so NuGet is given nowhere to look.
echo '<configuration><packageSources><clear /></packageSources></configuration>' \
  >"$build/nuget.config"

echo "== .NET SDK $(dotnet --version)" >&2
dotnet build examples/embedding/Bracket.csproj --configuration Release --verbosity quiet \
  --artifacts-path "$build/artifacts" --disable-build-servers -warnaserror \
  -p:RestoreConfigFile="$build/nuget.config" -p:NuGetAudit=false >&2
LD_LIBRARY_PATH=$libraries dotnet "$build/artifacts/bin/Bracket/release/Bracket.dll"
