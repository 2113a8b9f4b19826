#pragma once

#include "Model/Project.h"

namespace stretto::ui {

/// Resources/Demo/canon.stretto, as it was when the program was built.
Project demoProject();

} // namespace stretto::ui
