float32 charge
