/* GALAHAD's other name for the header of every package. */

#ifndef GALAHAD_C_H
#define GALAHAD_C_H

#include "galahad.h"

#endif
