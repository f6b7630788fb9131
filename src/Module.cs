// Clearing each method's stack costs a large model about 1 %. So what "stackalloc" gives is not zero: write or clear it first.
[module: System.Runtime.CompilerServices.SkipLocalsInit]
