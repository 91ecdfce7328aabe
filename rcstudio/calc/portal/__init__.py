"""The portal that takes least concrete: by Gotō, as it would be built, and in its variants."""
