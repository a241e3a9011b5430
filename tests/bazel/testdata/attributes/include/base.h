#include <generated.h>

int base(void), twin(void);
extern int constructed;
