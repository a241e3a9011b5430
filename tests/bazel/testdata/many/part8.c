int part8(void) { return 8; }
