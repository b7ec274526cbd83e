buy milk
