"""The `aij` basis, as Murakami sets it out."""
