#include "errors/undeclared.h"
