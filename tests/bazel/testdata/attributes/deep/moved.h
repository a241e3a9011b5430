int made(void);

enum { TABLE =
#include "attributes/deep/table.txt"
};
