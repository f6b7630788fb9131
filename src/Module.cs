// Clearing each method's stack costs the solver dearly. So what "stackalloc" gives is not zero: write or clear it before it is read.
[module: System.Runtime.CompilerServices.SkipLocalsInit]
