// This has the name of another source of its library.
int twin(void) { return 6; }
