# Compilers and test runs end before profile-guided recompilation has repaid its cost.
export DOTNET_TieredPGO=0
