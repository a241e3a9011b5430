class Other {};
