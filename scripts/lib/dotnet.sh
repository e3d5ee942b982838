# Sourced by the scripts that build. It suits the runtime to compilers and test runs, which are short and greedy.

# They end before profile-guided recompilation has repaid its cost, and only a method that they call thousands of
# times is worth optimising at all.
export DOTNET_TieredPGO=0
export DOTNET_TC_CallCountThreshold=0x1000

# Much of their time goes to compiling methods, and this saves remapping memory for each.
export DOTNET_EnableWriteXorExecute=0

# Collect garbage after each 128 MB, and not in the background, for which no core is free.
export DOTNET_GCgen0size=0x8000000
export DOTNET_gcConcurrent=0
