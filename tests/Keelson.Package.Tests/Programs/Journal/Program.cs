throw new InvalidOperationException("The tool must not start the program.");
