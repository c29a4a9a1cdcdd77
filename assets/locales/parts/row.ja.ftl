plan_wrong_room = { $setting } に桁数が { $lengths } 個ありますが、式の中の数は { $inputs } 個です。数ごとに1つずつ、または全体で1つ指定してください
