plan_wrong_room = { $setting } lists { $lengths } lengths, and the count of numbers in the expression is { $inputs }: give one length for each number, or one for all
