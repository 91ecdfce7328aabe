"""The Building Standard Law and its orders, as Murakami and public restatements give them."""
