"""What every family needs: arrays, options, plans and callbacks."""
