/* GALAHAD renames its functions here for other precisions; programs include it out of habit. */

#ifndef GALAHAD_CFUNCTIONS_H
#define GALAHAD_CFUNCTIONS_H

#include "galahad_precision.h"

#endif
