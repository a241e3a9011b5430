int part5(void) { return 5; }
