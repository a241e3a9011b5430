typedef int four __attribute__((vector_size(16)));

volatile four numbers = {1, 2, 3, 4};

int main(void) { return (numbers * numbers)[3] != 16; }
