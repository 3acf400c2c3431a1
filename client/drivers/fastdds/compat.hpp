#pragma once

// Each of these has every name and behaviour that differs between the major versions of Fast DDS.
#if IOP_FASTDDS_MAJOR == 2
#include "client/drivers/fastdds/compat_2.hpp"
#else
#include "client/drivers/fastdds/compat_3.hpp"
#endif
