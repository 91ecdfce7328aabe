"""Working drawings as plain lines, circles and words at full size, for the screen, the report and DXF alike."""
