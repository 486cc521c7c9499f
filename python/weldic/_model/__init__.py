"""What is analysed: groups, welds, loads, parts and electrodes."""
