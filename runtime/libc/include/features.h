#ifndef _FEATURES_H
#define _FEATURES_H

#include <bits/base.h>

#endif
