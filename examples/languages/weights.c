int left(int a, int b, int d) { return (a * b) - d; }

int right(int a, int b, int c, int d) { return a + (b * (c * d)); }
