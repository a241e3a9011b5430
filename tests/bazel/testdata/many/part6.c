int part6(void) { return 6; }
